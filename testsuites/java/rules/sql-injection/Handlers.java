import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.Statement;
import java.util.List;
import javax.ws.rs.GET;
import javax.ws.rs.QueryParam;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.*;

class Handlers {
    enum Order { UP, DOWN }

    record Line(String item, int count) { }

    static class Basket {
        private String owner;
        private List<Line> lines;

        String getOwner() {
            return owner;
        }
    }

    Statement statement;

    @GetMapping("/a")
    void parameters(@RequestParam String name, String implied, long id, Order order) throws Exception {
        statement.execute(name); // $ java/sql-injection
        statement.execute(implied); // $ java/sql-injection
        statement.execute("select " + id + order);
    }

    @PostMapping("/b")
    void body(@RequestBody Basket basket) throws Exception {
        statement.execute(basket.getOwner()); // $ java/sql-injection
        for (Line line : basket.lines) {
            statement.execute(line.item()); // $ java/sql-injection
            statement.execute("select " + line.count());
        }
    }

    @PostMapping("/c")
    void parsed(@RequestBody String json, @AuthenticationPrincipal Basket own) throws Exception {
        statement.execute(new ObjectMapper().readValue(json, Line.class).item()); // $ java/sql-injection
        statement.execute(new ObjectMapper().readTree(json).get("a").asText()); // $ java/sql-injection
        statement.execute(own.getOwner());
    }

    @GET
    void resource(@QueryParam("name") String name) throws Exception {
        statement.execute(name); // $ java/sql-injection
    }

    void notAHandler(String name) throws Exception {
        statement.execute(name);
    }
}
