# GUAVA's IsEquivalent as equicode's oracle, for binary codes.
#
#     equicode solve A B --oracle 'gap -q --quitonbreak examples/oracles/guava_oracle.g'

# Standard output is for the replies alone.
Refuse := function(message)
    PrintTo("*errout*", message, "\n");
    QuitGap(1);
end;

# What follows "key": in a line of JSON, up to and including the first `closing`.
ValueOf := function(line, key, closing)
    local start;
    start := PositionSublist(line, Concatenation("\"", key, "\":")) + Length(key) + 3;
    return line{[start .. PositionSublist(line, closing, start) + Length(closing) - 1]};
end;

# A JSON matrix is also a GAP list of lists.
CodeOf := function(line, side)
    return ValueGlobal("GeneratorMatCode")(EvalString(ValueOf(line, side, "]]")) * Z(2), GF(2));
end;

# ReadLine returns a long line in pieces.
WholeLine := function(input)
    local line, piece;
    line := "";
    repeat
        piece := ReadLine(input);
        if piece = fail then
            return fail;
        fi;
        Append(line, piece);
    until EndsWith(line, "\n");
    return line;
end;

Serve := function()
    local input, line;
    input := InputTextFile("*stdin*");
    line := WholeLine(input);
    while line <> fail do
        RemoveCharacters(line, " ");
        if ValueOf(line, "order", ",") <> "2," then
            Refuse("GUAVA's IsEquivalent decides binary codes only");
        elif ValueGlobal("IsEquivalent")(CodeOf(line, "a"), CodeOf(line, "b")) then
            Print("yes\n");
        else
            Print("no\n");
        fi;
        line := WholeLine(input);
    od;
end;

if LoadPackage("guava", false) <> true then
    Refuse("the GAP package GUAVA is not installed");
fi;
Serve();
QuitGap(0);
