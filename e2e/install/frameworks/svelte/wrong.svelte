<script lang="ts"></script>

<cloister-field type="cardNumbr"></cloister-field>
<cloister-field></cloister-field>
<cloister-field type="cardNumber" icon-position="top"></cloister-field>
<cloister-field type="cardNumber" card-brands={7}></cloister-field>
<cloister-field type="expiry" mask={[/a/]}></cloister-field>
<cloister-field type="cvv" oncloister-change={({ detail }) => detail.value}></cloister-field>
<cloister-field type="text" mask="99"></cloister-field>
<cloister-field type="text" validation="^a"></cloister-field>
<cloister-field type="card" auto-advance="no"></cloister-field>
<cloister-token type="card"></cloister-token>
<cloister-token name="card" type="card" metadata={{ order: 17 }}></cloister-token>
