import java.io.*;
import java.util.Base64;
import javax.servlet.http.HttpServletRequest;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

class Test {
    static class Strict extends ObjectInputStream {
        Strict(InputStream in) throws IOException {
            super(in);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException {
            if (!type.getName().equals("java.lang.String")) {
                throw new InvalidClassException(type.getName());
            }
            return String.class;
        }
    }

    void read(HttpServletRequest request) throws Exception {
        byte[] bytes = Base64.getDecoder().decode(request.getParameter("state"));
        new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject(); // $ java/unsafe-deserialization
        new Strict(request.getInputStream()).readObject();
        ObjectInputStream filtered = new ObjectInputStream(request.getInputStream());
        filtered.setObjectInputFilter(ObjectInputFilter.Config.createFilter("!*"));
        filtered.readObject();
        new Yaml().load(request.getReader()); // $ java/unsafe-deserialization
        new Yaml(new SafeConstructor()).load(request.getReader());
    }

    static class OwnTags extends SafeConstructor { }

    Object withOwnTags(HttpServletRequest request) {
        return new Yaml(new OwnTags()).load(request.getParameter("text"));
    }
}
