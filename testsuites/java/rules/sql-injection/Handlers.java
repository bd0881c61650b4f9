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

    @PostMapping("/d")
    void checkedProperty(@RequestBody Basket basket) throws Exception {
        if (basket.getOwner().matches("\\w+")) {
            statement.execute(basket.getOwner());
        }
        statement.execute(basket.getOwner()); // $ java/sql-injection
    }

    @GetMapping("/e")
    void constrained(@jakarta.validation.constraints.Pattern(regexp = "[a-z]+") String name) throws Exception {
        statement.execute(name);
    }

    record Tenant(String name) { }

    boolean supportsParameter(Class<?> type) {
        return type == Tenant.class;
    }

    @PostMapping("/f")
    void kindsOfBean(Tenant resolved, @RequestBody com.example.Generated missing) throws Exception {
        statement.execute(resolved.name());
        statement.execute(missing.getAddress().getTown()); // $ java/sql-injection
        statement.execute("select " + missing.getId());
    }

    interface Mapper {
        @org.apache.ibatis.annotations.Select("select * from t where a = #{value} order by ${column}")
        List<String> find(String value, String column);
    }

    Mapper mapper;

    @GetMapping("/g")
    void mapped(String text) {
        mapper.find(text, "a");
        mapper.find("a", text); // $ java/sql-injection
    }

    class Search extends com.opensymphony.xwork2.ActionSupport {
        private String term;

        public void setTerm(String term) {
            this.term = term;
        }

        public void execute() throws Exception {
            statement.execute(term); // $ java/sql-injection
        }
    }
}
