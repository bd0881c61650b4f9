import java.regex.Regex

from SuspiciousRange range, int startLine, int startColumn, int endLine, int endColumn
where range.hasLocationInfo(_, startLine, startColumn, endLine, endColumn)
select startLine, startColumn, endLine, endColumn, range.toString()
