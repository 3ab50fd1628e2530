import shlex

shlex_split = shlex.split
