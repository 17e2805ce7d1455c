fn main() {
	let año: u8 = ("日本語", 1).0;
}

//$ --error-format=human
//$ --error-format=json
