#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

pose_file poses_in(const std::string& bytes) {
  const scratch_folder folder;
  return read_poses(write_file("poses.csv", bytes));
}

const std::string clean = "x,y,z,roll,pitch,yaw\n1.5,2,3,90,0,0\n0,-0.25,1,90,0,90\n";

TEST(pose_file, angles_turn_about_x_then_y_then_z) {
  const pose_file file = poses_in(clean);
  ASSERT_EQ(file.poses.size(), 2U);
  EXPECT_TRUE(file.notes.empty());
  EXPECT_EQ(act_on_point(file.poses[0], read("j")), read("3/2*i+2*j+4*k", "DH"));
  EXPECT_EQ(act_on_point(file.poses[1], read("i+2*k")), read("2*i+3/4*j+k", "DH"));
}

TEST(pose_file, spreadsheets_give_the_same_poses) {
  std::string wide = "\xff\xfe";
  for (const char c : clean) wide += {c, '\0'};
  const std::string titled =
      "My poses;;;;;\r\nX;Y;Z;Roll;Pitch;Yaw\r\n1,5;2;3;90;0;0\r\n;;;;;\r\n0;-0,25;1;90;0;90";
  const std::string tabs =
      "name\tyaw (deg)\tpitch\troll\tz\ty\tx\nA\t0\t0\t90\t3\t2\t1.5\nB\t90\t0\t90\t1\t-0.25\t0\n";
  const std::string quoted =
      "\"x\",\"y\",\"z\",\"roll\",\"pitch\",\"yaw\"\n\"1,5\",2,3,90,0,0\n0,\"-0,25\",1,90,0,90\n";
  const std::string latin =
      "H\xf6he\nx;y;z;roll;pitch;yaw\n1,5;2;3;90\xb0;0;0\n\n0;-0,25;1;90;0;90\n";
  for (const std::string& bytes : {wide, "\xef\xbb\xbf" + clean, titled, tabs, quoted, latin}) {
    EXPECT_EQ(poses_in(bytes).poses, poses_in(clean).poses) << bytes;
  }
}

TEST(pose_file, rounded_data_gets_a_note) {
  const pose_file file = poses_in("0.707,0.707,0,0,-0.353,0.354,0.1,0.2\n");
  EXPECT_TRUE(norm(file.poses.at(0)).is_real());
  EXPECT_TRUE(mentions(file.notes.at(0), "line 1 misses the Study condition"));
  EXPECT_TRUE(mentions(poses_in("x,y,z,roll,pitch,yaw\n0,0,0,10,0,0\n").notes.at(0), "rational"));
}

TEST(pose_file, errors_name_the_line_and_the_cause) {
  const auto error = [](const std::string& bytes) { return message_of([&] { poses_in(bytes); }); };
  EXPECT_TRUE(mentions(error(""), "no poses"));
  EXPECT_TRUE(mentions(error("1,2,3,0,0,0\n"), "line 1: there are 6 cells"));
  EXPECT_TRUE(mentions(error(clean + "1,5,2,3,0,0,0\n"), "line 4: there are 7 cells"));
  EXPECT_TRUE(mentions(error(clean + "1,x,3,0,0,0\n"), "line 4: 'x' is no number"));
  EXPECT_TRUE(mentions(error(clean + "1,,3,0,0,0\n"), "a cell is empty"));
  EXPECT_TRUE(mentions(error(clean + "1,(2),3,0,0,0\n"), "may be a negative number"));
  EXPECT_TRUE(mentions(error("x;y;z;roll;pitch\n1;2;3;0;0\n"), "there are 5 cells"));
  EXPECT_TRUE(mentions(error("1,0,0,0,1,0,0,0\n"), "far more than rounding"));
  EXPECT_TRUE(mentions(error("a,b,c,d,e,f,g,h\n1,0,0,0,0,0,0,0\n"), "order of the columns"));
}

}  // namespace
}  // namespace skewfactor::test
