interface Store {
    void save(String name) throws Exception;

    static void handle(Store store, javax.servlet.ServletRequest request) throws Exception {
        store.save(request.getParameter("name"));
    }

    static void write(String path) throws Exception { new java.io.FileWriter(path); }
}
