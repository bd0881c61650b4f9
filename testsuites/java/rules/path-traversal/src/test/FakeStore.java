class FakeStore implements Store {
    public void save(String name) throws Exception { Store.write(name); }
}
