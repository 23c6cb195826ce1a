<script lang="ts">
  import type { CloisterTokenElement } from '@cloister/elements/form';

  const { VITE_VAULT_URL: url, VITE_PUBLIC_KEY: publicKey } = import.meta.env;
  let card = $state<CloisterTokenElement>();
  let order = $state('');
  let brand = $state<string | null>();
  let isLater = $state(false);
  let result = $state('');
  let count = 0;

  function pay(event: SubmitEvent) {
    event.preventDefault();
    result = `${++count} ${card?.token?.id ?? null}`;
  }
</script>

<form onsubmit={pay}>
  <h1>{brand}</h1>
  <label>Order <input bind:value={order} /></label>
  <label><input bind:checked={isLater} type="checkbox" /> Pay later</label>
  {#if !isLater}
    <cloister-token
      bind:this={card}
      name="card"
      type="card"
      {url}
      public-key={publicKey}
      metadata={{ order }}
      timeout-ms="20000"
    >
      <cloister-field
        id="number"
        type="cardNumber"
        class="wide"
        card-brands={['visa']}
        validate-on-change
        oncloister-change={({ detail }) => (brand = detail.cardBrand)}
      ></cloister-field>
      <cloister-field
        id="expiry"
        type="expiry"
        aria-label="Expiry"
        themeMode={brand ? undefined : 'dark'}
      ></cloister-field>
      <cloister-field id="cvc" type="cvv" data-key="cvc" placeholder="{brand} code"></cloister-field>
    </cloister-token>
  {/if}
  <button>Pay</button>
  <p role="status">{result}</p>
</form>
