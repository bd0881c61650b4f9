package shop;

// These settle where the wildcard imports of the other file find the two classes.
import org.web.Servlet;
import org.web.http.Session;
