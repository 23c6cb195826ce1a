async function report(name, load) {
  const { CloisterError } = await load('@cloister/react');
  const { createTestCloister } = await load('@cloister/react/testing');
  try {
    createTestCloister({ timeoutMs: 'soon' });
  } catch (error) {
    console.log(`${name} ${error instanceof CloisterError}`);
  }
}

report('import', (name) => import(name)).then(() => report('require', require));
