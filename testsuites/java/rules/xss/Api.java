import org.springframework.web.bind.annotation.*;

@RestController
class Api {
    record Note(String text) { }

    @PostMapping("/notes")
    String create(@RequestBody Note note) { return note.text(); }

    @PutMapping("/notes")
    String rename(@RequestParam String name) { return name; }

    @PostMapping("/echo")
    String echo(@RequestBody String text) { return text; } // $ java/xss
}
