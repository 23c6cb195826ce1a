<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';

const { VITE_VAULT_URL: url, VITE_PUBLIC_KEY: publicKey } = import.meta.env;
const card = useTemplateRef('card');
const order = ref('');
const brand = ref<string | null>();
const isLater = ref(false);
const result = ref('');
let count = 0;

function pay() {
  result.value = `${++count} ${card.value?.token?.id ?? null}`;
}
</script>

<template>
  <form @submit.prevent="pay">
    <h1>{{ brand }}</h1>
    <label>Order <input v-model="order" /></label>
    <label><input v-model="isLater" type="checkbox" /> Pay later</label>
    <cloister-token
      v-if="!isLater"
      ref="card"
      name="card"
      type="card"
      :url="url"
      :public-key="publicKey"
      :metadata="{ order }"
      timeout-ms="20000"
    >
      <cloister-field
        id="number"
        type="cardNumber"
        class="wide"
        :card-brands="['visa']"
        validate-on-change
        @cloister-change="brand = $event.detail.cardBrand"
      />
      <cloister-field
        id="expiry"
        type="expiry"
        aria-label="Expiry"
        :theme-mode="brand ? undefined : 'dark'"
      />
      <cloister-field id="cvc" type="cvv" data-key="cvc" :placeholder="`${brand} code`" />
    </cloister-token>
    <button>Pay</button>
    <p role="status">{{ result }}</p>
  </form>
</template>
