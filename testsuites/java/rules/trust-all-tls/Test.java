import java.security.cert.*;
import javax.net.ssl.*;
import org.apache.http.conn.ssl.NoopHostnameVerifier;

class Test {
    abstract static class Careless implements X509TrustManager {
        public void checkServerTrusted(X509Certificate[] chain, String type) { } // $ java/trust-all-tls
    }

    abstract static class Delegating implements X509TrustManager {
        X509TrustManager inner;

        public void checkClientTrusted(X509Certificate[] chain, String type) { }

        public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
            inner.checkServerTrusted(chain, type);
        }
    }

    void connect(HttpsURLConnection connection) {
        connection.setHostnameVerifier((host, session) -> true); // $ java/trust-all-tls
        connection.setHostnameVerifier(NoopHostnameVerifier.INSTANCE); // $ java/trust-all-tls
        connection.setHostnameVerifier((host, session) -> host.equals("shop.example"));
    }

    void chosen(HttpsURLConnection connection, boolean skipHostCheck, boolean retry) {
        if (skipHostCheck) connection.setHostnameVerifier((host, session) -> true);
        if (retry) connection.setHostnameVerifier((host, session) -> true); // $ java/trust-all-tls
    }

    abstract static class ForServer implements X509TrustManager {
        public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
            chain[0].checkValidity();
            chain[1].checkValidity();
        }

        public void checkServerTrusted(X509Certificate[] chain, String type) { }
    }

    static final HostnameVerifier ANY_HOST = (host, session) -> true;

    enum Mode { STRICT, NONE }

    HostnameVerifier verifier(Mode hostVerification) {
        switch (hostVerification) {
            case NONE: return ANY_HOST;
            default: return HttpsURLConnection.getDefaultHostnameVerifier();
        }
    }

    static Test create() { return new Test(); }

    static void relax(HttpsURLConnection connection) {
        connection.setHostnameVerifier((host, session) -> true);
    }

    void configure(HttpsURLConnection connection, boolean insecure) {
        if (insecure) relax(connection);
    }
}
