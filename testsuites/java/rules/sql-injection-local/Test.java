import java.io.*;
import java.sql.*;

class Test {
    void run(Statement statement, ResultSet row) throws Exception {
        statement.execute("select " + System.getenv("NAME")); // $ java/sql-injection-local
        statement.execute("select " + row.getString(1)); // $ java/sql-injection-local
        statement.execute(new BufferedReader(new InputStreamReader(System.in)).readLine()); // $ java/sql-injection-local
        statement.execute("select " + row.getInt(1));
    }
}
