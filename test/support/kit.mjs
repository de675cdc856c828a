// The package, for test/libraries. That folder has a package.json of its own, where `causekit` means nothing.
export * from 'causekit';
export * from 'causekit/http';
export * from 'causekit/log';
