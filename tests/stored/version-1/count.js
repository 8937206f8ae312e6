serial._value = ++_cache.count;
_file.fopen("list.txt", "a").fputs(serial._value + "\n");
