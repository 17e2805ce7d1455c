let greeting = "Hello";
let name = ", you";
let text = greeting + name + &name;
if text == "Hello, you, you" { text } else { name }
//> Hello, you, you
