import jakarta.persistence.EntityManager;
import java.sql.*;
import java.util.*;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletRequest;
import org.springframework.jdbc.core.JdbcTemplate;

class Test {
    static final Set<String> COLUMNS = Set.of("name", "price");
    static final Pattern WORD = Pattern.compile("^[a-zA-Z0-9_]{1,30}$");
    Statement statement;
    HttpServletRequest request;

    void libraries(Connection connection, EntityManager entities, JdbcTemplate jdbc) throws Exception {
        String name = request.getParameter("name");
        statement.execute("select " + name); // $ java/sql-injection
        connection.prepareStatement(String.format("select %s", name)); // $ java/sql-injection
        entities.createQuery(new StringBuilder("from ").append(name).toString()); // $ java/sql-injection
        jdbc.queryForList("select " + request.getHeader("x").trim()); // $ java/sql-injection
        jdbc.queryForList("select ?", name);
        connection.prepareStatement("select ?").setString(1, name);
        statement.execute("select " + Integer.parseInt(name));
        statement.execute("select " + UUID.fromString(name));
        statement.execute("select " + name.replaceAll("[^a-z]", ""));
        statement.execute("select " + name.replaceAll("[0-9]", "")); // $ java/sql-injection
    }

    void allowList() throws Exception {
        String column = request.getParameter("column");
        if (COLUMNS.contains(column)) {
            statement.execute("order by " + column);
        } else {
            statement.execute("order by " + column); // $ java/sql-injection
        }
    }

    void fallback() throws Exception {
        String order = request.getParameter("order");
        if (!"asc".equals(order) && !"desc".equalsIgnoreCase(order)) {
            order = "asc";
        }
        statement.execute("order by id " + order);
    }

    void either() throws Exception {
        String order = request.getParameter("order");
        if (order.equals("asc") || order.equals("desc")) {
            statement.execute("order by id " + order);
        }
    }

    void chosenBySwitch() throws Exception {
        String order = request.getParameter("order");
        switch (order) {
            case "asc", "desc" -> statement.execute("order by id " + order);
            default -> statement.execute("order by id " + order); // $ java/sql-injection
        }
    }

    void patterns() throws Exception {
        String name = request.getParameter("name");
        if (name.matches("\\w+(?:\\.\\w+)?")) {
            statement.execute("select " + name);
        }
        if (name.matches("a.*")) {
            statement.execute("select " + name); // $ java/sql-injection
        }
        if (name.matches("[^<>]+")) {
            statement.execute("select " + name); // $ java/sql-injection
        }
        if (name.matches("[ -~]+")) {
            statement.execute("select " + name); // $ java/sql-injection
        }
    }

    static boolean isWord(String text) {
        if (text == null) {
            return false;
        }
        return WORD.matcher(text).matches();
    }

    static boolean isShort(String text) {
        return text.length() < 9 || isWord(text);
    }

    static void requireWord(String text) {
        if (!isWord(text)) {
            throw new IllegalArgumentException();
        }
    }

    void helpers() throws Exception {
        String name = request.getParameter("name");
        if (isWord(name)) {
            statement.execute("select " + name);
        }
        if (isShort(name)) {
            statement.execute("select " + name); // $ java/sql-injection
        }
        requireWord(name);
        statement.execute("select " + name);
    }

    void throughMissingTypes(com.example.Pool pool) throws Exception {
        statement.execute(request.getParameter("a").trim().toLowerCase()); // $ java/sql-injection
        statement.execute(request.getCookies()[0].getValue()); // $ java/sql-injection
        statement.execute("select " + request.getParameter("a").trim().length());
        statement.execute(request.getParameter("a").trim().replaceAll("\\W", ""));
        statement.execute(com.example.Texts.decodeUrl(request.getParameter("a"))); // $ java/sql-injection
        statement.execute(com.example.Texts.hash(request.getParameter("a")));
        pool.getConnection().createStatement().execute(request.getParameter("a")); // $ java/sql-injection
    }

    void throughWrappers() throws Exception {
        var text = new java.io.StringWriter();
        var out = new java.io.PrintWriter(new java.io.BufferedWriter(text));
        out.print(request.getParameter("a"));
        statement.execute(text.toString()); // $ java/sql-injection
    }

    record Quoted(String text) {
        @Override
        public String toString() {
            return "'" + text + "'";
        }
    }

    void throughToString() throws Exception {
        statement.execute(new Quoted(request.getParameter("a")).toString()); // $ java/sql-injection
        statement.execute(new Quoted("a").toString());
    }
}
