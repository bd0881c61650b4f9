import javax.servlet.http.HttpServletRequest;
import javax.xml.xpath.XPath;
import org.w3c.dom.Document;

class Test {
    void find(HttpServletRequest request, XPath xpath, Document document) throws Exception {
        String name = request.getParameter("name");
        xpath.evaluate("/user[@name='" + name + "']", document); // $ java/xpath-injection
        xpath.setXPathVariableResolver(variable -> name);
        xpath.evaluate("/user[@name=$name]", document);
    }
}
