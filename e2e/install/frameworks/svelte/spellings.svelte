<!-- Each spelling that the guide teaches must type-check. -->
<script lang="ts"></script>

<!-- svelte-ignore a11y_autofocus -->
<cloister-field type="text" readonly maxlength="20" autocomplete="off" inputmode="tel" autofocus></cloister-field>
<cloister-field type="text" validation="/^\d+$/" mask='["/\\d/"]' required="" disabled></cloister-field>
<cloister-field type="card" auto-advance="false" card-brands='["visa"]' stack-at="300"></cloister-field>
<cloister-field type="cvv" aria-labelledby="label" aria-describedby="hint"></cloister-field>
