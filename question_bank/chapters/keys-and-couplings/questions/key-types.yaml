job-of-a-key:
  level: 1
  statement: A gear is fitted to its shaft with a parallel key. What is the key there to do?
  options:
    - right: Stop the gear from turning on the shaft
      why: The key passes torque between hub and shaft, in a joint that can still be taken apart.
    - wrong: Stop the gear from sliding along the shaft
      why: A parallel key gives no axial grip. That needs a shoulder, a ring or a set screw.
    - wrong: Keep the gear concentric with the shaft
      why: The fit between the bore and the shaft does that.
    - wrong: Carry the radial load of the gear
      why: The radial load passes straight from the bore to the shaft.

why-a-sunk-key-holds:
  level: 1
  statement: Why can a hub with a sunk key not slip round its shaft?
  options:
    - right: The key lies in a keyway in each part
      why: The sides of both keyways press on the key, so the drive is positive and needs no friction.
    - wrong: The key raises the friction in the bore
      why: A sunk key would still drive if the joint had no friction at all.
    - wrong: The key is screwed to both of the parts
      why: Most sunk keys simply lie in place. Screws would be too weak to carry the torque.
    - wrong: The key is harder, and bites into the hub
      why: A key does not cut its own seat, and it is often the softest part.

pulley-on-an-uncut-shaft:
  level: 1
  skill: apply
  statement: A lightly loaded pulley must be keyed to a shaft that may not be machined in any way. Which key will do?
  options:
    - right: A hollow saddle key
      why: It needs a keyway in the hub only. It drives by friction, which is enough for a light torque.
    - wrong: A Woodruff key
      why: It needs a deep, curved seat in the shaft.
    - wrong: A gib-head sunk key
      why: Like any sunk key, it needs a keyway in the shaft.
    - wrong: A sliding feather key
      why: A feather lies partly in the shaft, so the shaft must be cut.

name-the-key-on-top:
  level: 1
  statement: Which key is shown?
  figure:
    kind: key_types.saddle_key
    options: {seat: flat}
    alt: Section of a hub on a shaft. The key lies wholly in the hub. Its straight underside rests where a little of the shaft has
      been machined away.
  options:
    - right: A flat saddle key
      why: It has a keyway in the hub only, and it rests on a flat that is machined on the shaft.
    - wrong: A hollow saddle key
      why: That key is curved underneath, to fit a shaft that is left round.
    - wrong: A rectangular sunk key
      why: A sunk key has about half of its height in a slot in the shaft.
    - wrong: A tangent key
      why: A tangent key pushes on a step that is cut into the shaft.

overload-on-this-key:
  level: 2
  skill: apply
  statement: The torque on this joint is raised until the drive fails. What happens?
  figure:
    kind: key_types.saddle_key
    options: {seat: hollow}
    alt: Section of a hub on a plain round shaft. The key lies wholly in the hub, and its underside is curved to match the shaft.
  options:
    - right: The key slips round the shaft
      why: A hollow saddle key grips the shaft by friction alone, so it suits only a light torque.
    - wrong: The key shears into two pieces
      why: No part of this key is inside the shaft, so nothing tries to cut it in two.
    - wrong: The shaft cracks at a keyway
      why: This shaft has no keyway.
    - wrong: The key rolls over in the hub
      why: The sides of the hub's keyway keep it upright.

features-of-a-taper-key:
  level: 2
  statement: Which statements about a standard taper key are true?
  options:
    - right: Its slope is 1 in 100
      why: So slight a slope wedges firmly, and does not work loose by itself.
    - right: It holds the hub axially
      why: The wedge presses hub and shaft together, and friction then resists sliding.
    - wrong: Both of its sides are tapered
      why: Its sides are parallel. Only the top face slopes.
    - wrong: It helps to centre the hub
      why: The wedge pushes the hub to one side of the shaft.

purpose-of-the-head:
  level: 1
  statement: Why does this taper key have the part marked P?
  figure:
    kind: key_types.gib_head_key
    alt: Lengthwise section of a hub on the end of a shaft. A taper key has a raised head, P, that stands a little way clear of the hub.
  options:
    - right: So that it can be drawn out
      why: A wedge behind the gib head pulls the key out from the side where it went in.
    - wrong: So that it carries more torque
      why: The head is outside the hub, so it carries no torque.
    - wrong: So that it cannot go in too far
      why: The head must stay clear of the hub, or the taper could not tighten.
    - wrong: So that the shaft is balanced
      why: The head adds mass on one side, which makes the balance worse.

no-room-to-drive-a-key:
  level: 2
  skill: apply
  statement: A gear sits against a shoulder, and there is no room to drive a key in from either side. How should it be keyed?
  options:
    - right: Lay a round-ended key in first, then push the gear on
      why: The key lies in a closed seat in the shaft, so it needs no room at its ends.
    - wrong: Lay a gib-head taper key in first, then push the gear on
      why: The head would be in the gear's way. This key is made to be driven in afterwards.
    - wrong: Push the gear on first, then fit a Woodruff key
      why: A Woodruff key drops into its seat from above, which the gear would cover.
    - wrong: Push the gear on first, then fit a pair of tangent keys
      why: Tangent keys are wedges, and they must be driven in along the shaft.

hub-that-must-slide:
  level: 1
  skill: apply
  statement: One half of a jaw clutch must slide along its shaft while the shaft drives it. Which key suits it?
  options:
    - right: A feather key
      why: It is a parallel key, fixed to one part and a sliding fit in the other.
    - wrong: A taper key
      why: Its wedge locks the hub against sliding.
    - wrong: A Woodruff key
      why: It is short and can rock in its seat, so it cannot guide a sliding hub.
    - wrong: A saddle key
      why: It drives by a tight grip, which also stops the hub from sliding.

traits-of-the-disc-shaped-key:
  level: 2
  statement: Which statements about this key are true?
  figure:
    kind: key_types.woodruff_key
    alt: Lengthwise section of a hub on a shaft. The key is a segment of a disc, and its curved edge lies in a matching seat in the shaft.
  options:
    - right: It can tilt to suit a tapered hub
      why: A Woodruff key rocks in its curved seat until its top lines up with the hub's keyway.
    - right: Its deep seat weakens the shaft
      why: The seat goes much further in than the keyway for a parallel key.
    - wrong: It is a good guide for a sliding hub
      why: It is too short, and too free to rock, to serve as a feather.
    - wrong: It drives the hub mainly by friction
      why: It is a sunk key, so its sides give a positive drive.

making-the-seat-for-a-pin:
  level: 1
  statement: How is the seat for this key usually made?
  figure:
    kind: key_types.round_key
    alt: Section of a hub on a shaft. A round pin lies along the joint, half in the shaft and half in the hub.
  options:
    - right: It is drilled along the joint after the hub is put on
      why: One hole through both parts lines up by itself. Such a round key is cheap, and suits small torques.
    - wrong: It is milled in each part separately
      why: Two half-round grooves made apart would be hard to match.
    - wrong: It is cast into the hub and the shaft
      why: A cast groove is far too rough for a pin that must fit closely.
    - wrong: It is cut by the key as that is driven in
      why: The key is a plain pin, with no cutting edge.

tangent-key-in-reverse:
  level: 2
  skill: apply
  statement: One tangent key is enough for the heavy shaft of a rolling mill that often reverses.
  options:
    - wrong: "True"
      why: Think about which way the step in the shaft can push on the key.
    - right: "False"
      why: A tangent key drives in one direction only, so a reversing shaft needs an opposed pair.

what-kennedy-keys-are:
  level: 1
  statement: Which arrangement is known as Kennedy keys?
  options:
    - right: Two square keys, 90° apart
      why: The pair shares a heavy torque, and drives in either direction.
    - wrong: Two round pins, 180° apart
      why: Round keys suit small torques, and Kennedy keys are for heavy duty.
    - wrong: Two saddle keys, 120° apart
      why: Saddle keys depend on friction, but Kennedy keys give a positive drive.
    - wrong: Two Woodruff keys, in line
      why: That is only a way to get more length from a short kind of key.
