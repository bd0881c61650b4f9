import javax.servlet.http.HttpServletRequest;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import javax.xml.stream.XMLInputFactory;
import org.dom4j.io.SAXReader;

class Test {
    static final String NO_DTD = "http://apache.org/xml/features/disallow-doctype-decl";
    HttpServletRequest request;

    void plain() throws Exception {
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(request.getInputStream()); // $ java/xxe
        new SAXReader().read(request.getReader()); // $ java/xxe
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse("settings.xml");
    }

    static DocumentBuilder hardened() throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature(NO_DTD, true);
        return factory.newDocumentBuilder();
    }

    void safe() throws Exception {
        hardened().parse(request.getInputStream());
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, Boolean.FALSE);
        factory.createXMLStreamReader(request.getReader());
    }

    void sometimes(boolean strict) throws Exception {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        if (strict) {
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        }
        factory.createXMLStreamReader(request.getReader()); // $ java/xxe
    }

    void throughSource() throws Exception {
        var reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
        var input = new org.xml.sax.InputSource(request.getReader());
        new javax.xml.transform.sax.SAXSource(reader, input); // $ java/xxe
    }

    void wrongValue() throws Exception {
        SAXReader reader = new SAXReader();
        reader.setFeature(NO_DTD, false);
        reader.read(request.getReader()); // $ java/xxe
    }
}
