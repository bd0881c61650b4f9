// Imports may form a cycle.
import Numbers

string word() { result = "number " + answer() }
