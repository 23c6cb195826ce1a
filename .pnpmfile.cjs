module.exports = {
  hooks: {
    // These are about the workspace and its private packages, which a tarball's user does not have.
    beforePacking(manifest) {
      delete manifest.devDependencies;
      delete manifest.scripts;
      delete manifest['//'];
      return manifest;
    },
  },
};
