/** The settings of the project that is scanned. */

/** Holds if the project's configuration gives `name`, such as `java.release`, this value. */
extensible predicate setting(string name, string value);
