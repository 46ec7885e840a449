import 'yargs';

// In yargs since 17.7, but missing from its typings.
declare module 'yargs' {
  interface Argv<T> {
    usageConfiguration(configuration: { 'hide-types': boolean }): Argv<T>;
  }
}
