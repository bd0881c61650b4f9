/** The path by which existing queries import `java.dataflow.FlowSources`. */

import java.dataflow.FlowSources
