fn main() {
    let n = 1;
    let _spaced = n < -1;
    let _shifted = n<<-(-n);
    let _joined = n<-1; //~ error: `<-`
}
