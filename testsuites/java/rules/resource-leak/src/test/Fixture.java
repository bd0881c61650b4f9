class Fixture {
  int first(String name) throws Exception { return new java.io.FileReader(name).read(); }
}
