<!-- Each spelling that the guide teaches must type-check. -->
<template>
  <cloister-field
    type="text"
    readonly
    maxlength="20"
    autocomplete="off"
    inputmode="tel"
    autofocus
  />
  <cloister-field type="text" validation="/^\d+$/" mask='["/\\d/"]' required="" disabled />
  <cloister-field type="card" auto-advance="false" card-brands='["visa"]' stack-at="300" />
  <cloister-field type="cvv" aria-labelledby="label" aria-describedby="hint" />
  <cloister-token name="card" type="card" optional metadata='{"order": "17"}' />
</template>
