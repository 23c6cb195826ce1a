<template>
  <cloister-field type="cardNumbr" />
  <cloister-field />
  <cloister-field type="cardNumber" icon-position="top" />
  <cloister-field type="cardNumber" :card-brands="7" />
  <cloister-field type="expiry" :mask="[/a/]" />
  <cloister-field type="cvv" @cloister-change="(event) => event.detail.value" />
  <cloister-field type="pin" :countries="['DE']" />
  <cloister-token type="card" />
  <cloister-token name="card" type="card" :metadata="{ order: 17 }" />
</template>
