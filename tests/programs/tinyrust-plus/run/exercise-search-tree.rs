// A binary search tree with insertion, removal, height and a walk in order.
class Tree {
    I32: key;
    Tree: left, right;
    create(I32: key) { self.key = key; }

    static fn add(Tree: t, I32: key) -> Tree {
        if (t == nil) return new Tree(key);
        if (key < t.key) t.left = add(t.left, key);
        else if (key > t.key) t.right = add(t.right, key);
        return t;
    }

    static fn remove(Tree: t, I32: key) -> Tree {
        if (t == nil) return nil;
        if (key < t.key) t.left = remove(t.left, key);
        else if (key > t.key) t.right = remove(t.right, key);
        else if (t.right == nil) return t.left;
        else {
            t.key = t.right.least();
            t.right = remove(t.right, t.key);
        }
        return t;
    }

    static fn height(Tree: t) -> I32 {
        I32: a, b;
        if (t == nil) return 0;
        a = height(t.left);
        b = height(t.right);
        if (a > b) return a + 1; else return b + 1;
    }

    fn least() -> I32 { if (left == nil) return key; return left.least(); }

    fn walk() -> void {
        if (left != nil) left.walk();
        IO.out_i32(key); IO.out_char(' ');
        if (right != nil) right.walk();
    }

    fn report() -> void { walk(); IO.out_string("height "); IO.out_i32(height(self)); }
}

fn main() {
    Tree: tree; I32: i;
    while (i < 12) { tree = Tree.add(tree, (5 + 7 * i) % 11); i = i + 1; }
    tree.report();
    IO.out_char('\n');
    Tree.remove(Tree.remove(Tree.remove(tree, 5), 2), 99).report();
}

//> 0 1 2 3 4 5 6 7 8 9 10 height 5
//>> 0 1 3 4 6 7 8 9 10 height 4
