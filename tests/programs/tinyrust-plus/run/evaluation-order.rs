// Receivers come before arguments and operands go left to right, unless && or || skips one.
class Log {
    I32: n;
    create(I32: a, I32: b) {}
    static fn say(I32: n) -> I32 { IO.out_i32(n); return n; }
    fn me(I32: n) -> Log { say(n); return self; }
    fn bump() -> I32 { n = n + 10; return n; }
    fn pair(I32: a, I32: b) -> void { IO.out_char(' '); say(a); IO.out_char(','); say(b); }
    fn reads() -> void { pair(n, bump()); pair(n + bump(), n); self.n = n - bump(); pair(n, 0); }
}

fn main() {
    Log: log;
    log = new Log(Log.say(1), Log.say(2));
    log.me(3).pair(Log.say(4) - Log.say(5) * Log.say(6), Log.say(7));
    log.reads();
    IO.out_char(' ');
    (Log.say(1) == 0 && Log.say(2) == 2 || Log.say(3) == 3 || Log.say(4) == 4);
}

//>> 1234567 -26,7 0,10 30,20 -10,0 13
