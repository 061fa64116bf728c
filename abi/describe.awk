# Turns arcquad.h into a C program that prints the facts of the interface, one on each line.
# Parameter names and comments are no such facts. A declaration of an unknown form is an error.

function say(format, values) {
    printf "    printf(\"%s\\n\"%s);\n", format, values
}

BEGIN {
    print "#include <arcquad.h>\n#include <stdio.h>\nint main(void) {"
}

/^ *(\/?\*|$)/ || /^#define (ARCQUAD_H|AQ_VERSION_)/ { next }
/^#define / { sub(/^#define /, ""); say("constant " $0); next }
/^#/ || /^extern "C"/ || /^} +\/\// || /^enum aq_/ || /^  : / || /^ \{$/ || /^};$/ { next }
/^  AQ_[A-Z0-9_]+ = / { say("constant " $1 " %d", ", (int)" $1); next }
/^typedef .*;$/ { sub(/;$/, ""); say($0); next }

/^typedef struct .*\{$/ { owner = $3; grows = 0; next }
owner && /^}/ {
    say("struct " owner " alignment %zu", ", _Alignof(" owner ")")
    if (!grows) say("struct " owner " size %zu", ", sizeof(" owner ")")
    owner = ""
    next
}
owner {
    gsub(/^ +|struct |;$/, "")
    # A struct that carries its own size may gain fields at its end.
    if ($0 == "size_t size") grows = 1
    name = $0
    sub(/(\[|\)\().*/, "", name)
    sub(/.*[ *]/, "", name)
    say("struct " owner " offset %zu: " $0, ", offsetof(" owner ", " name ")")
    next
}

signature || /aq_[a-z0-9_]+\(/ {
    signature = signature $0
    if (signature !~ /;$/) next
    gsub(/struct /, "", signature)
    gsub(/ +/, " ", signature)
    gsub(/ ?[a-z0-9_]+,/, ",", signature)
    if (signature !~ /\(void\);$/) sub(/ ?[a-z0-9_]+\);$/, ");", signature)
    say("function " substr(signature, 1, length(signature) - 1))
    signature = ""
    next
}

{ print "#error unknown declaration: " $0 }

END { print "    return 0;\n}" }
