abstract class Inferred {
    interface Entity { }

    enum Kind { USER }

    abstract <E extends Entity> E find(String key);

    int update(Kind kind, String key) { return update(find(key), null); }

    int update(Entity entity, String password) { return 0; }
}
