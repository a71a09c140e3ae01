"""wgc eval."""

import subprocess

from support import WGC, Case, node


class Eval(Case):
    def setUp(self):
        super().setUp()
        self.sum = self.write("sum.json", node("Sum", node("XValue"), node("YValue"), node("ZValue")))

    def test_values_are_the_shortest_that_read_back(self):
        points = "1 2 3\n0.1 0.2 0\n\n\t-1e300  +0 0\r\ninf 0 0\n0 -inf 0\ninf -inf 0"
        for backend in ["interp", "jit"]:
            values = self.wgc("eval", self.sum, "--backend", backend, stdin=points).stdout
            self.assertEqual(values, "6\n0.30000000000000004\n-1e+300\ninf\n-inf\nnan\n")

    def test_any_number_of_points(self):
        for count in [0, 10_000]:
            values = self.wgc("eval", self.sum, stdin="".join(f"{i} 0 0\n" for i in range(count))).stdout
            self.assertEqual(values.split(), [str(i) for i in range(count)])

    def test_constants(self):
        graph = self.write("g.json", node("BaseHeight", BaseHeightName="Sea", Distance=True))
        self.assertEqual(self.wgc("eval", graph, "--const", "Sea=-2.5", stdin="0 10 0").stdout, "12.5\n")

    def test_a_bad_line_is_located_after_the_values_before_it(self):
        for line, message in {
            "1 2": "2:4: error: expected three numbers",
            "1 two 3": "2:3: error: expected a number",
            "1 2 3 4": "2:7: error: expected the end of the line",
        }.items():
            result = self.wgc("eval", self.sum, stdin=f"1 1 1\n{line}\n2 2 2\n", status=1)
            self.assertEqual(result.stdout, "3\n")
            self.assertIn(f"<stdin>:{message}", result.stderr)

    def test_a_line_is_answered_before_the_next_is_written(self):
        words = ["timeout", "60", WGC, "eval", self.folder / self.sum]
        with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
            for i in range(2):
                process.stdin.write(b"%d 1 1\n" % i)
                self.assertEqual(process.stdout.readline(), b"%d\n" % (i + 2))
