// Literals that are too large, hold an unknown escape, or are not one ASCII character.
var big : Int = 2147483648; //~ error: at most 2147483647
var least : Int = -2147483648; //~ error: at most 2147483647
var cr : Char = '\r'; //~ error: unknown escape
var double : Char = '\"'; //~ error: unknown escape
var single : String = "\'"; //~ error: unknown escape
var accent : Char = 'é'; //~ error: one ASCII character
var two : Char = 'ab'; //~ error: one ASCII character
def main() = {}
