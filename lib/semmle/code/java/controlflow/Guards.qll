/** The path by which existing queries import `java.controlflow.Guards`. */

import java.controlflow.Guards
