import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('cloister-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
