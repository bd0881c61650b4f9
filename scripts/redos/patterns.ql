/** Lists the patterns of a Java project, with their flags inline, and how they are applied. */

import java.regex.Regex

from string text, string flags, string mode
where compiledPattern(text, _, flags, mode) and not flags.matches("%q%")
select mode, ("(?" + flags + ")").replaceAll("(?)", "") + text
