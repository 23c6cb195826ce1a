<template>
  <cloister-field type="cardNumbr" />
  <cloister-field />
  <cloister-field type="cardNumber" icon-position="top" />
  <cloister-field type="cardNumber" :card-brands="7" />
  <cloister-field type="expiry" :mask="[/a/]" />
  <cloister-field type="cvv" @cloister-change="(event) => event.detail.value" />
  <cloister-field type="pin" :countries="['DE']" />
  <cloister-field type="text" mask="99" />
  <cloister-field type="text" validation="^a" />
  <cloister-field type="card" auto-advance="no" />
  <cloister-token type="card" />
  <cloister-token name="card" type="card" :metadata="{ order: 17 }" />
</template>
