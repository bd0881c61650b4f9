/** The path by which existing queries import `java.dataflow.SSA`. */

import java.dataflow.SSA
