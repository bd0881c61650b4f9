import javax.naming.directory.*;
import javax.servlet.http.HttpServletRequest;
import org.owasp.esapi.ESAPI;

class Test {
    void find(HttpServletRequest request, InitialDirContext context, SearchControls controls) throws Exception {
        String name = request.getParameter("name");
        context.search("ou=people", "(uid=" + name + ")", controls); // $ java/ldap-injection
        context.search("ou=people", "(uid={0})", new Object[] {name}, controls);
        context.search("ou=people", "(uid=" + ESAPI.encoder().encodeForLDAP(name) + ")", controls);
        context.search("ou=people", "(uid=" + ESAPI.encoder().encodeForHTML(name) + ")", controls); // $ java/ldap-injection
    }
}
