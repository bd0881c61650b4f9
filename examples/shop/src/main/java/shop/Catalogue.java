package shop;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

public class Catalogue {
    private final Connection database;

    public Catalogue(Connection database) {
        this.database = database;
    }

    public int count(String name) throws SQLException {
        String query = "select count(*) from product where name = '" + name + "'";
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            return rows.next() ? rows.getInt(1) : 0;
        }
    }
}
