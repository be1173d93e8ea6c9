coupling-or-clutch:
  level: 1
  statement: What can a clutch do that a coupling cannot?
  options:
    - right: Connect and disconnect the shafts during service
      why: A coupling keeps its shafts joined until it is taken apart.
    - wrong: Carry torque in both directions
      why: Ordinary couplings drive either way.
    - wrong: Join shafts that are a little out of line
      why: Flexible couplings are made for that.
    - wrong: Change the speed by a fixed ratio
      why: That is the job of a gearbox. Neither of these does it.

which-couplings-are-rigid:
  level: 1
  statement: Which of these couplings need their shafts exactly in line?
  options:
    - right: A muff coupling
      why: It is a rigid sleeve. It is simple and cheap, but it passes on every shock and every error of alignment.
    - right: A clamp coupling
      why: Once it is bolted up, it is as rigid as a one-piece sleeve.
    - wrong: A bushed-pin coupling
      why: Its rubber bushes give way to small errors.
    - wrong: An Oldham coupling
      why: Its floating disc is there to take up an offset.

proportions-of-a-muff:
  level: 1
  skill: apply
  statement: By the usual proportions, what are the outside diameter and the length of a muff coupling for 40 mm shafts?
  options:
    - right: 93 mm and 140 mm
      why: The sleeve is about $2d + 13$ mm across and $3.5d$ long.
    - wrong: 53 mm and 140 mm
      why: That wall would be almost cut through by the keyway.
    - wrong: 93 mm and 60 mm
      why: That length suits the hub on one shaft. A muff must hold two.
    - wrong: 160 mm and 120 mm
      why: That is near the size of a flange coupling, which needs room for bolts.

no-room-to-slide:
  level: 2
  skill: apply
  statement: Two slow shafts cannot be moved, and a bearing stands close on each side of their joint. Which coupling is easiest to
    fit and remove?
  options:
    - right: A clamp coupling
      why: Its two halves go on from the sides, so it needs no axial room.
    - wrong: A muff coupling
      why: A one-piece sleeve must slide along the shaft to clear the joint.
    - wrong: A flange coupling
      why: Each hub must go on over the end of its shaft, so the shafts have to be moved apart.
    - wrong: A marine coupling
      why: Its flanges are part of the shafts, so they cannot be fitted or removed at all.

clamp-coupling-at-speed:
  level: 2
  statement: Why is a clamp (split-muff) coupling a poor choice at high speed?
  options:
    - right: It is hard to balance
      why: The split halves and their bolts do not spread their mass evenly round the axis.
    - wrong: It overheats by rubbing
      why: It grips without sliding, so friction makes no heat.
    - wrong: It twists too easily under load
      why: It is a thick, rigid sleeve.
    - wrong: Its output speed varies
      why: A rigid coupling turns both shafts as one.

spigot-and-recess:
  level: 1
  statement: One half of a flange coupling has a short round spigot that enters a recess in the other. What is it for?
  options:
    - right: Keeping the two halves on the same axis
      why: The spigot centres the halves. The torque goes through the keys, the hubs and the ring of bolts.
    - wrong: Carrying most of the torque
      why: A round spigot can turn in its recess, so it gives no drive.
    - wrong: Allowing a small misalignment
      why: It is a close fit, and the coupling is rigid.
    - wrong: Holding the two halves together
      why: It slides out freely once the bolts are removed.

larger-bolt-circle:
  level: 2
  skill: apply
  statement: The bolt circle of a flange coupling is enlarged from 120 mm to 180 mm. Each fitted bolt carried 6 kN. What does it carry
    now, at the same torque?
  options:
    - right: 4 kN
      why: The torque is force times radius, so 1.5 times the radius needs two thirds of the force.
    - wrong: 9 kN
      why: A longer lever arm needs less force, not more.
    - wrong: 6 kN
      why: The torque is the same, but the lever arm is not.
    - wrong: 2.7 kN
      why: The force does not depend on the square of the radius.

rim-of-a-flange:
  level: 1
  statement: Why does this flange coupling have the rim marked P?
  figure:
    kind: couplings.protected_flange_coupling
    alt: Section of a flange coupling. At the outside of each flange, a rim P reaches back along the axis, past the bolt heads and nuts.
  options:
    - right: To keep the bolts from catching clothes
      why: The rim of a protected coupling covers the heads and nuts as they spin.
    - wrong: To keep the two halves on the same axis
      why: The rims do not overlap, so they cannot centre each other.
    - wrong: To stop the nuts from working loose
      why: The rim does not touch the nuts.
    - wrong: To take part of the torque off the bolts
      why: All the torque must still cross the joint between the halves.

marine-coupling:
  level: 1
  statement: A marine flange coupling needs no keys.
  options:
    - right: "True"
      why: Each flange is forged in one piece with its shaft, so only the bolts join separate parts.
    - wrong: "False"
      why: A key is needed only where the flange and the shaft are separate parts.
