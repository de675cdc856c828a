// Runs the bundled suite, which the jsc shell has loaded before this file.
/* global createGlobalObject, print, suite */
suite.runChecks({ evalElsewhere: createGlobalObject().eval }).then((results) => print(JSON.stringify(results)));
