module.exports = {
  hooks: {
    // Both name private packages and files of the workspace, which a tarball's user does not have.
    beforePacking(manifest) {
      delete manifest.devDependencies;
      delete manifest.scripts;
      return manifest;
    },
  },
};
