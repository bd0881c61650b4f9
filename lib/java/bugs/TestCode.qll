/** Tests, which do on purpose much that would be a mistake in the program. */

private import java

/** Holds if `file` is in a `src/test` folder, or imports JUnit or TestNG. */
predicate isTestFile(File file) {
  file.getRelativePath().regexpMatch("(.*/)?src/test/.*")
  or
  exists(Import dependency | file = dependency.getFile() |
    dependency.getImportedName().matches(["org.junit%", "org.testng%", "junit.framework%"])
  )
}

/** Holds if `e` is part of a test. */
bindingset[e]
predicate isInTest(Expr e) { isTestFile(e.getFile()) }
