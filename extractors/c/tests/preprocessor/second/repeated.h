repeated __LINE__
