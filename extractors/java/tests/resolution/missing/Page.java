package shop;

import static org.checks.Assert.*;

import java.util.*;
import org.logs.Logger;
import org.web.*;
import org.web.http.*;

class Page extends Servlet {
    Logger logger;

    void get(Request request, Session session, StringBuilder text) {
        logger.info("a")/*=org.logs.Logger.info?*/;
        logger.toString()/*=org.logs.Logger.toString?*/.trim()/*=String.trim()*/;
        request.header("a")/*=org.web.Request|org.web.http.Request.header?*/;
        session.user().name()/*=org.web.http.Session.user?.name?*/;
        forward(request)/*=org.web.Servlet.forward?*/;
        config/*=org.web.Servlet.config?*/.timeout.get();
        org.codec.Codec.encoder()/*=org.codec.Codec.encoder?*/;
        new Logger.Builder(1)/*=org.logs.Logger$Builder.Builder?*/;
        text.append(session.user())/*=StringBuilder.append(Object)*/;
        new java.io.File(session.user())/*=File.File(String)*/;
        logger.debug(() -> text.length()/*=AbstractStringBuilder.length()*/);
        List.of(session).get(0).close()/*=org.web.http.Session.close?*/;
    }
}

class PageTest {
    void test() {
        assertTrue(true)/*=org.checks.Assert.assertTrue?*/;
    }
}
