"""mpirun wgc generate, with all ranks on this machine."""

import shutil
import unittest

from region_support import AREA, RegionCase
from support import HILLS, WGC

MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
          "--mca", "oob_tcp_if_include", "lo", "--mca", "plm", "isolated"]
GENERATE = [WGC, "generate", HILLS, AREA, "-o", "out"]


@unittest.skipUnless(shutil.which("mpirun") and WGC.with_name("wgc-mpi.so").exists(), "wgc is built without MPI")
class Ranks(RegionCase):
    def test_three_ranks_write_the_files_of_one_process(self):
        self.generate("out", "--area=0,0,2,2")
        result = self.run_program(*MPIRUN, "-n", "3", *GENERATE)
        self.assertEqual(result.stdout, "chunks: 148 generated, 4 already there\n")
        self.assert_holds("out", self.clean_run(AREA))

    def test_ranks_must_agree(self):
        result = self.run_program(*MPIRUN, "-n", "1", *GENERATE, ":", "-n", "1", *GENERATE, "--seed=1", status=1)
        self.assertIn("rank 1 has another world, seed or area", result.stderr)

    def test_a_refusal_ends_all_ranks(self):
        self.generate("out", "--area=99,0,1,1", "--seed=1")
        before = self.content("out")
        self.assertIn("a folder of its own", self.run_program(*MPIRUN, "-n", "2", *GENERATE, status=1).stderr)
        self.assert_holds("out", before)


class WithoutMpi(RegionCase):
    def test_wgc_itself_does_not_need_libmpi(self):
        needed = self.run_program("readelf", "--dynamic", WGC).stdout
        self.assertIn("libc.so", needed)
        self.assertNotIn("libmpi", needed)
